/** Questions that take many plans or many samples to answer. Studies change no network. */
@NonNullByDefault
package org.skerry.planning.study;

import org.eclipse.jdt.annotation.NonNullByDefault;
