/** What all kinds of source share: their terms, deals and captions. */
package org.procura.model.source;
