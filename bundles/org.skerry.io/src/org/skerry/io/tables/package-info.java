/** A planner's own tables, as CSV files or an Excel workbook. */
@NonNullByDefault
package org.skerry.io.tables;

import org.eclipse.jdt.annotation.NonNullByDefault;
