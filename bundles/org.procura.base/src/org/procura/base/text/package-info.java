/** Numbers and digests as text, for people and for files. */
package org.procura.base.text;
