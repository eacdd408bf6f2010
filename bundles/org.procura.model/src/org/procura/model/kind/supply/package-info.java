/** Supplies that follow the load, at a fixed, indexed or capped price. */
package org.procura.model.kind.supply;
