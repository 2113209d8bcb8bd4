/** The command line. Results go to standard output; warnings and errors to standard error. */
@NonNullByDefault
package org.skerry.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
