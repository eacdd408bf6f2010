/** The monthly review: moves a case to a later day, with the files and quotes of that day. */
package org.procura.review;
