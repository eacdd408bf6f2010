/** Production units: the buyer's own generators, which run on request. */
package org.procura.model.kind.production;
