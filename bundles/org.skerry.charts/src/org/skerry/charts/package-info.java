/** Charts of profiles, islands and studies, and the files that a study is saved as. */
@NonNullByDefault
package org.skerry.charts;

import org.eclipse.jdt.annotation.NonNullByDefault;
