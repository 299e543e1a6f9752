// Store each node's place as properties, and the verdict as a node.

CALL hierarchy.detect.write({nodeLabels: 'Species', relationshipTypes: 'FEEDS'})
YIELD structure, nodePropertiesWritten;

// The top of the food web.
MATCH (species:Species)
RETURN species.name AS species, round(species.trophicLevel, 2) AS level
ORDER BY level DESC LIMIT 5;

CALL hierarchy.detect.write({
  nodeLabels: 'Crop', relationshipTypes: 'FOLLOWED_BY', relationshipWeightProperty: 'plots', clusterProperty: 'stage'
})
YIELD structure, nodePropertiesWritten;

// The stages of the rotation, in order.
MATCH (crop:Crop)
RETURN crop.stage AS stage, collect(crop.name) AS crops
ORDER BY stage;

// Both verdicts.
MATCH (result:HierarchyResult {analysis: 'detect'})
RETURN result.name AS network, result.structure AS structure, result.computedAt AS computedAt;
