/** Plants behind the meter, such as a solar roof. */
package org.procura.model.kind.onsite;
