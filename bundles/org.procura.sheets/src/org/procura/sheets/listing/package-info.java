/** Tables for people to read, whose numbers know their formats. */
package org.procura.sheets.listing;
