package problem

import "cmp"

// An Offer can be taken only after the one before it from the same bidder, as the transactions of
// one account can. A program takes the best offer that it can, until none is left.
type Offer struct {
	Price, Arrival int
	Next           *Offer
}

// Beats puts the higher price first, and then the earlier arrival.
func (o *Offer) Beats(other *Offer) bool {
	if o.Price != other.Price {
		return o.Price > other.Price
	}
	return o.Arrival < other.Arrival
}

// CompareOffers is Beats as a comparator.
func CompareOffers(a, b *Offer) int {
	if a.Price != b.Price {
		return cmp.Compare(b.Price, a.Price)
	}
	return cmp.Compare(a.Arrival, b.Arrival)
}

// Auctions returns the first offer of each bidder, in so many auctions. A bidder has up to seven.
func Auctions(count, bidders int) [][]*Offer {
	random, auctions := newRandom(bidders), make([][]*Offer, count)
	for i := range auctions {
		arrivals := random.Perm(7 * bidders)
		for bidder := range bidders {
			var first *Offer
			price := random.IntN(1000)
			for turn := range 1 + random.IntN(7) { // from the last, which is usually the cheapest
				price += random.IntN(200) - 20
				first = &Offer{price, arrivals[7*bidder+turn], first}
			}
			auctions[i] = append(auctions[i], first)
		}
	}
	return auctions
}
