/** Reads CIM and CGMES: RDF/XML files that describe one network together. */
@NonNullByDefault
package org.skerry.io.exchange.cim;

import org.eclipse.jdt.annotation.NonNullByDefault;
