/** The cells of .xlsx workbooks. Formulas are never evaluated and never written. */
@NonNullByDefault
package org.skerry.io.excel;

import org.eclipse.jdt.annotation.NonNullByDefault;
