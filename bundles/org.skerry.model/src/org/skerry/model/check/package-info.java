/** Validation of a network, and the verifier of its plans. Nothing here knows a solver. */
@NonNullByDefault
package org.skerry.model.check;

import org.eclipse.jdt.annotation.NonNullByDefault;
