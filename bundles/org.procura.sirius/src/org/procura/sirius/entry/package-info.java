/** What the lines of cards and the cells of tables show, and what typing in them does. */
package org.procura.sirius.entry;
