// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ReentrancyGuardTransient} from "@openzeppelin/contracts/utils/ReentrancyGuardTransient.sol";
import {DropKind, DropTerms, Payment} from "../drops/DropTypes.sol";
import {Payments} from "../drops/Payments.sol";
import {ICardDrops} from "../interfaces/ICardDrops.sol";
import {Rewards} from "../rewards/Rewards.sol";
import {PackCatalog} from "./PackCatalog.sol";
import {Sale} from "./PackTypes.sol";

/// @title Selling packs, on the terms and the payment code of an open drop
abstract contract PackSales is PackCatalog, ReentrancyGuardTransient {
    using Rewards for address;

    mapping(uint256 packId => Sale) private _sales;
    mapping(uint256 packId => mapping(uint256 saleNumber => mapping(address buyer => uint256)))
        private _bought;

    function startSale(uint256 packId, DropTerms calldata terms) external {
        collection().requireSenderIsOwner();
        _packAt(packId);
        Sale storage sale = _sales[packId];
        require(!_isStanding(sale), SaleNotClosed(packId));
        _checkTerms(terms);

        (sale.issuer, sale.number, sale.sold, sale.isClosed) = (msg.sender, sale.number + 1, 0, false);
        sale.terms = terms;
        emit SaleStarted(packId, msg.sender, terms);
    }

    function closeSale(uint256 packId) external {
        collection().requireSenderIsOwner();
        require(_isStanding(_sales[packId]), NotOnSale(packId));

        _sales[packId].isClosed = true;
        emit SaleClosed(packId);
    }

    function buy(uint256 packId, uint256 amount, Payment calldata payment) external payable nonReentrant {
        Sale storage sale = _runningSale(packId);
        mapping(address buyer => uint256) storage bought = _bought[packId][sale.number];
        uint256 leftInSale = sale.terms.total - sale.sold;
        uint256 leftForBuyer = sale.terms.perWallet - bought[msg.sender];
        require(amount <= leftInSale, SaleTotalExceeded(leftInSale));
        require(amount <= leftForBuyer, SaleLimitExceeded(msg.sender, leftForBuyer));

        sale.sold += uint32(amount);
        bought[msg.sender] += amount;
        emit Bought(packId, msg.sender, amount);

        // The buyer's hook comes after the payment, so it never holds a pack that isn't paid for.
        Payments.collect(sale.terms, amount, payment);
        uint256 cards = _counts.cardsOwed + amount * _packAt(packId).cardsPerPack;
        require(_hasRoomFor(cards), NoRoomUnderCap(cards));
        _issue(packId, msg.sender, amount);
    }

    function getSale(uint256 packId) external view returns (Sale memory) {
        return _sales[packId];
    }

    function boughtBy(uint256 packId, address buyer) external view returns (uint256) {
        return _bought[packId][_sales[packId].number][buyer];
    }

    function _runningSale(uint256 packId) private view returns (Sale storage sale) {
        sale = _sales[packId];
        require(_isStanding(sale), NotOnSale(packId));
        require(block.timestamp >= sale.terms.opensAt, SaleNotOpenYet(sale.terms.opensAt));
        require(block.timestamp < sale.terms.closesAt, SaleHasEnded(sale.terms.closesAt));
        collection().requireMandateFrom(sale.issuer);
    }

    function _isStanding(Sale storage sale) private view returns (bool) {
        return sale.number > 0 && !sale.isClosed;
    }

    function _checkTerms(DropTerms calldata terms) private view {
        bool isPlain =
            terms.listSize == 0 && terms.listRoot == 0 && terms.heldFor == 0 && bytes(terms.name).length == 0;
        require(terms.kind == DropKind.Open && isPlain, ICardDrops.TermsDoNotFitKind(DropKind.Open));
        require(
            terms.closesAt > terms.opensAt && terms.closesAt > block.timestamp,
            ICardDrops.InvalidWindow(terms.opensAt, terms.closesAt)
        );
        require(terms.total > 0 && terms.perWallet > 0, ICardDrops.ZeroLimit());
        if (terms.price == 0) return;

        (address payout, address currency) = (terms.payout, terms.currency);
        bool isDeadEnd = payout == address(0) || payout == address(this) || payout == collection();
        require(!isDeadEnd, ICardDrops.InvalidPayout(payout));
        require(currency == address(0) || currency.code.length > 0, ICardDrops.InvalidCurrency(currency));
    }
}
