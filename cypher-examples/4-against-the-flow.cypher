// List the edges that break the pattern, worst first.

// Who is eaten by something lower in the food web?
CALL hierarchy.trophic.relationships({nodeLabels: 'Species', relationshipTypes: 'FEEDS'})
YIELD source, target, advance, backward
WHERE backward
RETURN source.name AS eaten, target.name AS eater, round(advance, 2) AS levelsClimbed
ORDER BY advance;

// Which sowings step back in the rotation?
CALL hierarchy.magnetic.relationships({
  nodeLabels: 'Crop', relationshipTypes: 'FOLLOWED_BY', relationshipWeightProperty: 'plots', clusterCount: 4
})
YIELD source, target, weight, advance, cost, backward
WHERE backward
RETURN source.name AS before, target.name AS after, weight AS plots, round(degrees(advance)) AS degreesTurned
ORDER BY cost DESC;
