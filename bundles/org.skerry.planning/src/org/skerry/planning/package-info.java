/** From a network and a scenario to a verified plan. Workbench and command line both call it. */
@NonNullByDefault
package org.skerry.planning;

import org.eclipse.jdt.annotation.NonNullByDefault;
