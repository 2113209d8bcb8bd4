/** The objects of an OpenDSS circuit, with their defaults and what each property does to them. */
@NonNullByDefault
package org.skerry.io.dss.parts;

import org.eclipse.jdt.annotation.NonNullByDefault;
