/** What is hedged and what is still open, before and after offers are signed. */
package org.procura.analysis.position;
