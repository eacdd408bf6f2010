/** Reading and replacing files safely. */
package org.procura.base.files;
