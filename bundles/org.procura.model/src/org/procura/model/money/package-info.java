/** Amounts and prices in the currency of a case. */
package org.procura.model.money;
