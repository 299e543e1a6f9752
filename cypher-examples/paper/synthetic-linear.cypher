// The paper's linear experiment: five layers of 100 nodes, with gamma 5 and noise 0.2.
// Its own draw had 19,956 edges, 6 clusters at best and a log ratio of -16,300.
// Tested in PaperExamplesTest

CALL hierarchy.generate.linear({label: 'LinearNode', randomSeed: 0});

CALL hierarchy.compare.write({nodeLabels: 'LinearNode'})
YIELD relationshipCount, preferredModel, clusterCount, logLikelihoodRatio, linearGamma
RETURN relationshipCount, preferredModel, clusterCount, logLikelihoodRatio, linearGamma AS gamma;

// Cutting the order by level into five equal parts gives back the planted layers.
CALL hierarchy.trophic.stream({nodeLabels: 'LinearNode'})
YIELD node, rank
RETURN node.plantedGroup AS planted, rank / 100 AS found, count(*) AS nodes
ORDER BY planted;
