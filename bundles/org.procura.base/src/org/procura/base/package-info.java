/** The few types that every bundle shares: bad input, keywords and arrays of numbers. */
package org.procura.base;
