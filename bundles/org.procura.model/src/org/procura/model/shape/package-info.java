/** Gathers the rows of shapes, and sums them up. */
package org.procura.model.shape;
