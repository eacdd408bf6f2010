/** Rows of text and numbers that know their place, whatever file they came from. */
package org.procura.sheets;
