/** What readers and writers of several formats share: numbers, names and XML. */
@NonNullByDefault
package org.skerry.io.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
