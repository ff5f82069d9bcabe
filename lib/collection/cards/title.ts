/** A card's name, or what stands in for an empty one. */
export function cardTitle(card: { name: string; collectionName: string; id: string }): string {
  return card.name || `${card.collectionName} #${card.id}`;
}
