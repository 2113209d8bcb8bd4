/** An island through time: profiles, storage dispatch and sampled outages. */
@NonNullByDefault
package org.skerry.planning.time;

import org.eclipse.jdt.annotation.NonNullByDefault;
