// One query, one row per network. Group the relationships by whatever tells your networks apart: here by their type,
// and in your data perhaps by r.year or r.league.

MATCH ()-[r:FEEDS|FOLLOWED_BY]->()
WITH type(r) AS network, collect(r) AS edges
CALL hierarchy.compare.stats({relationships: edges})
YIELD nodeCount, relationshipCount, preferredModel, logLikelihoodRatio, incoherence
CALL hierarchy.detect.stats({relationships: edges})
YIELD structure
RETURN network, nodeCount, relationshipCount, structure, preferredModel, logLikelihoodRatio, incoherence
ORDER BY network;
