/** What a scenario set was drawn from. */
package org.procura.model.provenance;
