// Is the flow a ladder (LINEAR), a cycle (PERIODIC) or neither (NONE)?
// Neo4j Browser shows a result only for a statement that is run on its own, so paste one at a time.

// The food web is a ladder.
CALL hierarchy.detect.stats({nodeLabels: 'Species', relationshipTypes: 'FEEDS'})
YIELD structure, explanation, warnings;

// The rotation is a cycle of four.
CALL hierarchy.detect.stats({nodeLabels: 'Crop', relationshipTypes: 'FOLLOWED_BY', relationshipWeightProperty: 'plots'})
YIELD structure, clusterCount, explanation, warnings;

// The published likelihood comparison, for a second opinion. A ratio above 0 favours a cycle.
CALL hierarchy.compare.stats({nodeLabels: 'Crop', relationshipTypes: 'FOLLOWED_BY'})
YIELD preferredModel, logLikelihoodRatio, clusterCount, warnings;
