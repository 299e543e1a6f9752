// The comparison needs a network without weights. This rule keeps each node's strongest partners, as the paper does for
// trade and flights: here the five heaviest edges out of each crop, and any that tie with the fifth.

MATCH (crop:Crop)-[r:FOLLOWED_BY]->(next:Crop)
WHERE crop <> next
WITH crop, r ORDER BY r.plots DESC
WITH crop, collect(r) AS ranked
WITH ranked, last(ranked[..5]).plots AS cutoff
UNWIND [r IN ranked WHERE r.plots >= cutoff] AS strong
WITH collect(strong) AS kept
CALL hierarchy.compare.stats({relationships: kept, component: 'AUTO', gammaFit: 'GRID'})
YIELD relationshipCount, preferredModel, clusterCount, logLikelihoodRatio
RETURN relationshipCount, preferredModel, clusterCount, logLikelihoodRatio;
