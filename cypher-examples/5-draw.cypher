// Draw each network as a few groups and the flows between them. Nothing is stored.
// In Neo4j Browser, click a group to see its best-connected members.
// minShare leaves out the light flows, so the food web is a chain and the crops are a ring.

CALL hierarchy.trophic.summary({nodeLabels: 'Species', relationshipTypes: 'FEEDS', minShare: 0.1})
YIELD nodes, relationships;

CALL hierarchy.magnetic.summary({nodeLabels: 'Crop', relationshipTypes: 'FOLLOWED_BY', clusterCount: 4, minShare: 0.1})
YIELD nodes, relationships;
