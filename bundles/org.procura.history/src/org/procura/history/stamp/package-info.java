/** Times and values as a file writes them, before any zone or unit is applied. */
package org.procura.history.stamp;
