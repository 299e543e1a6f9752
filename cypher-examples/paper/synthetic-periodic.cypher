// The paper's periodic experiment: five groups of 100 nodes round a circle, with gamma 5 and noise 0.2.
// Its own draw had 49,277 edges, 5 clusters and a log ratio of 59,900.
// Tested in PaperExamplesTest

CALL hierarchy.generate.periodic({label: 'PeriodicNode', randomSeed: 0});

CALL hierarchy.compare.write({nodeLabels: 'PeriodicNode', clusterProperty: 'cluster'})
YIELD relationshipCount, preferredModel, clusterCount, logLikelihoodRatio, periodicGamma
RETURN relationshipCount, preferredModel, clusterCount, logLikelihoodRatio, periodicGamma AS gamma;

// Each planted group is one cluster. A circle has no start, so the numbering may be turned.
MATCH (n:PeriodicNode)
RETURN n.plantedGroup AS planted, n.cluster AS found, count(*) AS nodes
ORDER BY planted;
