/** Where the bill of a running case will end, what moved it, and what must be bought next. */
package org.procura.analysis.outlook;
