/** Power purchase agreements, physical or virtual. */
package org.procura.model.kind.ppa;
