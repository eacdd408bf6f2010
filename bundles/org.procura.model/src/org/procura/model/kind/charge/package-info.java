/** Network charges, levies and taxes: sources that deliver nothing. */
package org.procura.model.kind.charge;
