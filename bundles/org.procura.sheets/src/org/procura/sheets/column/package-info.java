/** Columns of numbers, dates and names, in the style that the whole sheet shows. */
package org.procura.sheets.column;
