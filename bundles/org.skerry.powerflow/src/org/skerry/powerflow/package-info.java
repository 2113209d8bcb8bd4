/** The balanced AC load flow of a network, or of each island of a plan. */
@NonNullByDefault
package org.skerry.powerflow;

import org.eclipse.jdt.annotation.NonNullByDefault;
