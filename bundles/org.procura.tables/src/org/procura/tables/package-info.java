/** Reading and writing CSV files and workbooks. */
package org.procura.tables;
