/** pandapower's JSON files. */
@NonNullByDefault
package org.skerry.io.pandapower;

import org.eclipse.jdt.annotation.NonNullByDefault;
