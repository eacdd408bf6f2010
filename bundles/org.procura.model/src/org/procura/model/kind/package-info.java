/** The list of the kinds of source, each of which has a package below. */
package org.procura.model.kind;
