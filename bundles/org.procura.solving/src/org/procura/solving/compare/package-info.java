/** Sets a plan beside others: without each offer, without Procura, and at other lambdas. */
package org.procura.solving.compare;
