// The comparison needs a network without weights. This rule keeps the edges at or above the 70th percentile of all
// weights, as the paper does for migration and input-output tables. A pair that weighs the same both ways is dropped.

MATCH (:Crop)-[r:FOLLOWED_BY]->(:Crop)
WITH percentileCont(r.plots, 0.7) AS cutoff
MATCH (a:Crop)-[r:FOLLOWED_BY]->(b:Crop)
WHERE r.plots >= cutoff AND NOT EXISTS { (b)-[back:FOLLOWED_BY]->(a) WHERE back.plots = r.plots }
WITH collect(r) AS kept
CALL hierarchy.compare.stats({relationships: kept, component: 'AUTO', gammaFit: 'GRID'})
YIELD relationshipCount, preferredModel, clusterCount, logLikelihoodRatio
RETURN relationshipCount, preferredModel, clusterCount, logLikelihoodRatio;
