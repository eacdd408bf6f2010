/** Makes hourly shapes of prices, load and plant output from their history. */
package org.procura.history.shape;
