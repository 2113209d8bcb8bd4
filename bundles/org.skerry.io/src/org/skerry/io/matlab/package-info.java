/** Evaluates the part of MATLAB that case files use. It can compute numbers and nothing else. */
@NonNullByDefault
package org.skerry.io.matlab;

import org.eclipse.jdt.annotation.NonNullByDefault;
