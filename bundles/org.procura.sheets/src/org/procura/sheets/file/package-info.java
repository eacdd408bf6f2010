/** Opens CSV files and workbooks as sheets, within limits. */
package org.procura.sheets.file;
