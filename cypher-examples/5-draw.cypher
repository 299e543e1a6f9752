// Draw each network as a few groups and the flows between them. Nothing is stored.
// In Neo4j Browser, click a group to see its best-connected members.

CALL hierarchy.trophic.summary({nodeLabels: 'Species', relationshipTypes: 'FEEDS'})
YIELD nodes, relationships;

CALL hierarchy.magnetic.summary({nodeLabels: 'Crop', relationshipTypes: 'FOLLOWED_BY', clusterCount: 4})
YIELD nodes, relationships;
