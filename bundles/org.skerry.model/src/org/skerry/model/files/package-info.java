/** Reading and safe writing of files, and the .grid format. */
@NonNullByDefault
package org.skerry.model.files;

import org.eclipse.jdt.annotation.NonNullByDefault;
