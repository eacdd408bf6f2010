/** Contracts: a price and a range of volumes in each cell. */
package org.procura.model.kind.contract;
